// Command algograde is an autograder for algorithms courses. It checks that a
// solution is right and that it has the complexity that was taught. It may
// import grader/cli, which holds the flags of each command.
package main

import (
	"os"

	"example.com/algograde/grader/cli"
)

func main() { os.Exit(cli.Main()) }
