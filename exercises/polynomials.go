package exercises

var polynomialBindings = map[string]Binding{}
