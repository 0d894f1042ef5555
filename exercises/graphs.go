package exercises

var graphBindings = map[string]Binding{}
