package intake

import (
	"fmt"
	"io"
	"maps"
	"path"
	"slices"
)

// Collector builds a Submission from pieces that lie apart, as one student's
// files do in a class download. The limits cover all pieces together. After an
// error it must not be used again.
type Collector struct {
	isSource func(name string) bool
	texts    map[string]string // by path
	reasons  map[string]string // by path

	entries, depth                         int
	sourceBytes, unpackedBytes, innerBytes int64
}

// NewCollector returns an empty Collector. isSource is as for [Read].
func NewCollector(isSource func(name string) bool) *Collector {
	return &Collector{isSource: isSource, texts: map[string]string{}, reasons: map[string]string{}}
}

// Ignore records that a file was seen and not read.
func (c *Collector) Ignore(name, reason string) { c.reasons[name] = reason }

// Submission returns what has been collected.
func (c *Collector) Submission() Submission {
	var submission Submission
	for _, name := range slices.Sorted(maps.Keys(c.texts)) {
		submission.Files = append(submission.Files, File{name, c.texts[name]})
	}
	for _, name := range slices.Sorted(maps.Keys(c.reasons)) {
		submission.Ignored = append(submission.Ignored, Ignored{name, c.reasons[name]})
	}
	return submission
}

// admit counts an entry and reports whether it is worth a look, that is, not litter.
func (c *Collector) admit(name string) (bool, error) {
	if c.entries++; c.entries > MaxEntries {
		return false, tooManyEntries(name, MaxEntries)
	}
	ignored, isLitter := Litter(name)
	if isLitter {
		c.Ignore(ignored.Path, ignored.Reason)
	}
	return !isLitter, nil
}

// wants reports whether a regular file has to be opened, and records why not.
func (c *Collector) wants(name string) bool {
	switch {
	case IsArchive(name), c.isSource(sourceName(name)):
		return true
	case hasExtension(name, ".rar", ".7z", ".xz", ".bz2", ".zst"):
		c.Ignore(name, reasonOtherFormat)
	default:
		c.Ignore(name, reasonNotSource)
	}
	return false
}

// addSource reads one source file. A second file of the same path is kept under
// a numbered name, unless it has the same text.
func (c *Collector) addSource(name string, contents io.Reader) error {
	raw, err := io.ReadAll(io.LimitReader(contents, MaxSourceBytes+1))
	if err != nil {
		return err
	}
	if len(raw) > MaxSourceBytes {
		return tooLarge(name, "the source file", MaxSourceBytes)
	}
	if c.sourceBytes += int64(len(raw)); c.sourceBytes > MaxTotalSourceBytes {
		return tooLarge(name, "with this file, the source as a whole", MaxTotalSourceBytes)
	}
	text := Decode(raw)
	earlier, taken := c.texts[name]
	if taken && earlier == text {
		return nil
	}
	folder, base := path.Dir(name), sourceName(name)
	extension := path.Ext(base)
	for number := 2; taken; number++ {
		if c.entries++; c.entries > MaxEntries { // keeps many files of one name from costing n²
			return tooManyEntries(name, MaxEntries)
		}
		name = path.Join(folder, fmt.Sprintf("%s (%d)%s", base[:len(base)-len(extension)], number, extension))
		_, taken = c.texts[name]
	}
	c.texts[name] = text
	return nil
}
