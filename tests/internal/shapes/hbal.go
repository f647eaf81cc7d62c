package shapes

var hbalShapes = []Shape{}
