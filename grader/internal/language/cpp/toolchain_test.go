//go:build unix

package cpp

import (
	"context"
	"os"
	"path/filepath"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("Toolchain", func() {
	ctx := context.Background()

	It("finds the compiler behind a ccache link and a shim", func() {
		actual, err := New().Toolchain(ctx)
		Expect(err).NotTo(HaveOccurred())
		wrapped, shims := GinkgoT().TempDir(), GinkgoT().TempDir()
		Expect(os.WriteFile(filepath.Join(wrapped, "ccache"), []byte("#!/bin/sh\necho gcc version 1"), 0o755)).To(Succeed())
		Expect(os.Symlink("ccache", filepath.Join(wrapped, "g++"))).To(Succeed())
		Expect(os.WriteFile(filepath.Join(shims, "g++"), []byte("#!/bin/sh\nexec '"+actual.Path+`' "$@"`), 0o755)).To(Succeed())
		GinkgoT().Setenv("CXX", "")
		GinkgoT().Setenv("PATH", wrapped+":"+shims)
		Expect(New().Toolchain(ctx)).To(Equal(actual))
	})

	It("says how to get one", func() {
		GinkgoT().Setenv("CXX", "")
		GinkgoT().Setenv("PATH", GinkgoT().TempDir())
		Expect(New().Toolchain(ctx)).Error().To(MatchError(ContainSubstring("install g++")))
	})
})
