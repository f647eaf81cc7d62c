package shapes

var svmShapes = []Shape{}
