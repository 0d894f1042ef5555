package sandbox

import (
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

// ask returns what a toolchain says about itself, and skips the spec if it is not installed.
func ask(program string, args ...string) string {
	GinkgoHelper()
	answer, err := exec.Command(program, args...).Output()
	if err != nil {
		Skip(program + " is not available: " + err.Error())
	}
	return strings.TrimSpace(string(answer))
}

var _ = Describe("Real toolchains, confined", Label("toolchain"), func() {
	var box *Box
	var dir string
	BeforeEach(func() {
		box = openBox(Options{})
		dir = must(box.Scratch())
	})
	write := func(name, text string) {
		Expect(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600)).To(Succeed())
	}
	build := func(command Command) {
		GinkgoHelper()
		command.Dir = dir
		exit, output, err := box.Run(context.Background(), command)
		Expect(err).NotTo(HaveOccurred())
		Expect(exit.Code).To(BeZero(), "%+v\n%s", exit, output)
	}
	// echoes runs a program that copies one byte from its requests to its replies.
	echoes := func(read []string, args ...string) {
		GinkgoHelper()
		process := must(box.Start(context.Background(), Command{Args: args, Read: append(read, dir), Channel: true}))
		_, _ = process.Requests.Write([]byte("x"))
		reply := must(io.ReadAll(process.Replies))
		Expect(process.Wait().Code).To(BeZero(), process.Output())
		Expect(string(reply)).To(Equal("x"))
		Expect(process.Output()).To(BeEmpty())
	}

	It("compiles, links and runs Go", func() {
		tools := ask("go", "env", "GOTOOLDIR")
		archives := ask("go", "list", "-export", "-deps", "-f", "{{if .Export}}packagefile {{.ImportPath}}={{.Export}}{{end}}", "os")
		read := []string{ask("go", "env", "GOCACHE")}
		write("importcfg", archives)
		write("main.go", `package main
			import "os"
			func main() {
				in, _ := os.Open(os.Args[1])
				b := []byte{0}
				in.Read(b)
				os.WriteFile(os.Args[2], b, 0)
			}`)
		build(Command{Args: []string{tools + "/compile", "-p", "main", "-importcfg", "importcfg", "-o", "main.a", "main.go"}, Read: read})
		build(Command{Args: []string{tools + "/link", "-importcfg", "importcfg", "-o", "main", "main.a"}, Read: read})
		echoes(nil, dir+"/main")
	})

	It("runs Python, even from a private home folder", func() {
		found := strings.Split(ask("python3", "-c", "import sys; print(sys.executable); print(sys.base_prefix)"), "\n")
		write("main.py", `import sys, threading, random, decimal, tempfile, asyncio
def echo(): open(sys.argv[2], "wb", 0).write(open(sys.argv[1], "rb", 0).read(1))
tempfile.TemporaryFile().close()
threading.Thread(target=echo).start()`)
		echoes(found[1:], found[0], "-I", dir+"/main.py")
		if onSpareThread(func() error { return expose(nil) }) == nil {
			By("doing without Landlock")
			box.host.landlock = 0
			echoes(found[1:], found[0], "-I", dir+"/main.py")
		}
	})

	It("builds and runs C++, with a deep stack", func() {
		ask("g++", "--version")
		write("main.cpp", `#include <cstdio>
			int down(int n) { volatile char pad[200] = {}; return n ? down(n - 1) + pad[0] : 0; }
			int main(int, char** v) { fputc(fgetc(fopen(v[1], "r")) + down(200000), fopen(v[2], "w")); }`)
		build(Command{
			Args: []string{"g++", "-o", "main", "main.cpp"}, Env: []string{"PATH=/usr/bin", "TMPDIR=" + dir},
			Read: []string{"/usr/bin", "/usr/include", "/usr/libexec"}, Spawn: true,
		})
		echoes(nil, dir+"/main")
	})

	It("builds and runs Java", func() {
		javac, err := exec.LookPath("javac")
		if err != nil {
			Skip("javac is not available")
		}
		bin := filepath.Dir(must(filepath.EvalSymlinks(javac)))
		read := append(must(filepath.Glob("/etc/java*")), filepath.Dir(bin))
		write("Main.java", `import java.io.*;
			class Main { public static void main(String[] a) throws IOException {
				new FileOutputStream(a[1]).write(new FileInputStream(a[0]).read());
			} }`)
		build(Command{Args: []string{bin + "/javac", "-J-XX:TieredStopAtLevel=1", "Main.java"}, Read: read})
		echoes(read, bin+"/java", "-cp", dir, "Main")
	})
})
