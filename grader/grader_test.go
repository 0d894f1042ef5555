package grader_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func TestLayout(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "layout")
}

const module = "example.com/algograde/"

// stages is the order of docs/architecture.md. A package may import its own
// stage and earlier ones. Those not listed are commands, and come last.
var stages = [][]string{
	{"reference"},
	{"exercises", "fixtures"},
	{"signature", "value", "wire", "verdict", "bound", "sandbox", "suggest", "terminal"},
	{"intake", "lms"},
	{"language"},
	{"run"},
	{"tomlfile", "script", "exercise", "assignment", "oracle", "cases"},
	{"judge", "shrink", "growth"},
	{"suite"},
	{"result"},
	{"report", "pages", "gradebook"},
}

func stage(path string) int {
	name, _, _ := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(path, module), "grader/internal/"), "/")
	if i := slices.IndexFunc(stages, func(names []string) bool { return slices.Contains(names, name) }); i >= 0 {
		return i
	}
	return len(stages)
}

var _ = Describe("imports", func() {
	It("run one way, and keep Ginkgo above the judge and libraries out of reference", func() {
		listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...").Output()
		Expect(err).NotTo(HaveOccurred())
		Expect(string(listing)).To(ContainSubstring(module + "grader/internal/judge "))
		for line := range strings.Lines(string(listing)) {
			paths := strings.Fields(line)
			importer := paths[0]
			for _, path := range paths[1:] {
				host, _, _ := strings.Cut(path, "/")
				switch {
				case strings.HasPrefix(path, module):
					Expect(stage(path)).To(BeNumerically("<=", stage(importer)), "%s imports %s", importer, path)
				case strings.HasPrefix(path, "github.com/onsi/"):
					Expect(stage(importer)).To(BeNumerically(">", stage("judge")), "%s imports %s", importer, path)
				case strings.Contains(host, "."):
					Expect(stage(importer)).NotTo(Equal(stage("reference")), "%s imports %s", importer, path)
				}
			}
		}
	})
})
