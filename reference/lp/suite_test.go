package lp_test

import (
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func TestLP(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "reference/lp")
}
