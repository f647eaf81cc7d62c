package shapes

var seckShapes = []Shape{}
