package intake_test

import (
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/algograde/grader/internal/intake"
)

var _ = Describe("Decode", func() {
	const clean = "# café €\nx = 1\n"

	DescribeTable("gives the clean text for", func(saved encoding.Encoding) {
		for _, lineEnd := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			raw := must(saved.NewEncoder().Bytes([]byte(strings.ReplaceAll(clean, "\n", lineEnd))))
			Expect(intake.Decode(raw)).To(Equal(clean))
			Expect(intake.IsLegacy(raw)).To(Equal(saved == charmap.Windows1252))
		}
	},
		Entry("UTF-8", unicode.UTF8),
		Entry("UTF-8 with a mark", unicode.UTF8BOM),
		Entry("UTF-16LE with a mark", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		Entry("UTF-16BE with a mark", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		Entry("UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		Entry("UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		Entry("UTF-32LE with a mark", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		Entry("UTF-32BE with a mark", utf32.UTF32(utf32.BigEndian, utf32.UseBOM)),
		Entry("UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)),
		Entry("UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)),
		Entry("Windows-1252", charmap.Windows1252),
	)

	It("keeps the UTF-8 around a stray byte", func() {
		Expect(intake.Decode([]byte("é \xe9"))).To(Equal("é é"))
	})

	It("does not let a Shift-JIS comment swallow the next line", func() {
		Expect(intake.Decode([]byte("// \x95\\\r\nint x;"))).To(Equal("// \ufffd\nint x;"))
	})
})
