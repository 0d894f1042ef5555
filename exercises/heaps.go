package exercises

var heapBindings = map[string]Binding{}
