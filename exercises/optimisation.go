package exercises

var optimisationBindings = map[string]Binding{}
