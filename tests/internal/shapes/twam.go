package shapes

var twamShapes = []Shape{}
