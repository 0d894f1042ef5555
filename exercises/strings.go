package exercises

import "example.com/algograde/reference/match"

var stringBindings = map[string]Binding{
	"kmp-search": {Solve: func(text, pattern string) ([]int, error) { return match.KMP([]byte(text), []byte(pattern)) }},
}
