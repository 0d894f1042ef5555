package poly_test

import (
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func TestPoly(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "reference/poly")
}
