package cli_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	. "github.com/onsi/gomega"
)

// BenchmarkGradeClass grades classes of different kmp-search submissions: half
// in Go and half in Python, half right, two fifths wrong and a tenth too slow. Pick runs
// with a pattern such as 'GradeClass/students=100$/jobs=2'.
func BenchmarkGradeClass(b *testing.B) {
	binary := filepath.Join(b.TempDir(), "algograde")
	build := exec.Command("go", "build", "-o", binary, "../../cmd/algograde")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	output, err := build.CombinedOutput()
	NewWithT(b).Expect(err).NotTo(HaveOccurred(), "%s", output)
	classBenchRun(b, binary, classBenchFolder(b, 2), 2) // prepares the toolchains' caches
	for _, students := range []int{6, 100, 1000} {
		b.Run(fmt.Sprint("students=", students), func(b *testing.B) {
			dir := classBenchFolder(b, students)
			for _, jobs := range []int{1, 2} {
				b.Run(fmt.Sprint("jobs=", jobs), func(b *testing.B) {
					peak := 0
					for b.Loop() {
						peak = max(peak, classBenchRun(b, binary, dir, jobs))
					}
					b.ReportMetric(b.Elapsed().Seconds()/float64(b.N*students), "s/submission")
					b.ReportMetric(float64(peak)/1024, "coordinator-MiB")
				})
			}
		})
	}
}

func classBenchFolder(b *testing.B, students int) string {
	g, dir := NewWithT(b), b.TempDir()
	g.Expect(os.WriteFile(filepath.Join(dir, "assignment.toml"), []byte("[[exercise]]\nid = \"kmp-search\"\n"), 0o644)).To(Succeed())
	const samples, demo = "../../exercises/kmp-search/samples/", "../../fixtures/class/submissions/"
	sources := []string{
		samples + "right.go", samples + "restart_after_match.py", samples + "right.py", demo + "student-03/kmp_search.go",
		samples + "right.go", samples + "one_fallback.py", samples + "right.py", demo + "student-03/kmp_search.go",
		samples + "right.go", samples + "slices.py",
	}
	own := map[string]string{".go": "\nvar Student = %d\n", ".py": "\nSTUDENT = %d\n"}
	for i := range students {
		source, folder := sources[i%len(sources)], filepath.Join(dir, "in", fmt.Sprintf("student-%04d", i))
		text, err := os.ReadFile(source)
		g.Expect(err).NotTo(HaveOccurred())
		extension := filepath.Ext(source)
		g.Expect(os.MkdirAll(folder, 0o755)).To(Succeed())
		g.Expect(os.WriteFile(filepath.Join(folder, "kmp_search"+extension), fmt.Appendf(text, own[extension], i), 0o644)).To(Succeed())
	}
	return dir
}

// classBenchRun grades into a new folder, and returns the coordinator's peak
// resident memory in KiB. It samples the kernel's high-water mark, because the
// figure from wait would include the workers'.
func classBenchRun(b *testing.B, binary, dir string, jobs int) (peak int) {
	var output strings.Builder
	cmd := exec.Command(binary, classArgs(b.TempDir(), "--seed", "benchmark", "--jobs", strconv.Itoa(jobs))...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &output, &output
	NewWithT(b).Expect(cmd.Start()).To(Succeed())
	ended := make(chan error)
	go func() { ended <- cmd.Wait() }()
	for {
		select {
		case err := <-ended:
			NewWithT(b).Expect(err).NotTo(HaveOccurred(), output.String())
			return peak
		case <-time.After(20 * time.Millisecond):
			status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid)) // it may just have ended
			if _, rest, found := strings.Cut(string(status), "VmHWM:"); found {
				kib, _ := strconv.Atoi(strings.Fields(rest)[0])
				peak = max(peak, kib)
			}
		}
	}
}
