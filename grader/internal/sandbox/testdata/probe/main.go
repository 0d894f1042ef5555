// Command probe tries one thing, named by its first argument, and exits 0 if it worked or 1 if it was
// refused. Its target is always something that the calling test made. Every probe ends by itself.
package main

import (
	"fmt"
	"os"
	"runtime"
	"strconv"
	"time"
)

var probes = map[string]func(target string) error{}

func init() { runtime.LockOSThread() }

func main() {
	time.AfterFunc(30*time.Second, func() { os.Exit(3) })
	if err := probes[os.Args[1]](os.Args[2]); err != nil {
		fmt.Println("refused:", err)
		os.Exit(1)
	}
}

func number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}
