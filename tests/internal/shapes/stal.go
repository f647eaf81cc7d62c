package shapes

var stalShapes = []Shape{}
