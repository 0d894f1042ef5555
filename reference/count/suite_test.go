package count_test

import (
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func TestCount(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "reference/count")
}
