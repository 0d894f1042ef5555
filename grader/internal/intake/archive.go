package intake

import (
	"archive/tar"
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"
)

// member is one entry of an archive of either kind.
type member struct {
	mode fs.FileMode
	size uint64 // unpacked; both archive readers fail rather than yield more
	open func() (io.ReadCloser, error)
}

// addArchive tells the kind of archive by its contents, since browsers unzip
// and people rename.
func (c *Collector) addArchive(name string, contents io.ReaderAt, size int64) error {
	if size > MaxArchiveBytes {
		return tooLarge(name, "the archive", MaxArchiveBytes)
	}
	if c.depth == MaxNesting {
		cause := fmt.Sprintf("archives are nested more than %d deep", MaxNesting)
		return &Refusal{name, cause, remedyRepack}
	}
	c.depth++
	defer func() { c.depth-- }()

	stream := bufio.NewReader(io.NewSectionReader(contents, 0, size))
	gzipped := hasMagic(stream, 0, "\x1f\x8b")
	if gzipped {
		unzipped, err := gzip.NewReader(stream)
		if err != nil {
			return damaged(name, err)
		}
		stream = bufio.NewReader(unzipped)
	}
	switch {
	case hasMagic(stream, tarMagicOffset, "ustar"):
		return c.addTar(name, stream)
	case gzipped && hasExtension(name, ".gz") && !strings.Contains(strings.ToLower(path.Base(name)), ".tar"):
		c.Ignore(name, reasonOtherFormat) // one compressed file, such as test data
		return nil
	default:
		return c.addZip(name, contents, size)
	}
}

const tarMagicOffset = 257

func hasMagic(stream *bufio.Reader, offset int, magic string) bool {
	head, err := stream.Peek(offset + len(magic))
	return err == nil && string(head[offset:]) == magic
}

func (c *Collector) addTar(name string, stream io.Reader) error {
	// Extended headers belong to no member, so the stream has a bound of its own.
	bounded := &io.LimitedReader{R: stream, N: MaxUnpackedBytes}
	reader := tar.NewReader(bounded)
	for {
		before := bounded.N
		header, err := reader.Next()
		switch {
		case bounded.N <= 0:
			return tooLarge(name, "the unpacked size", MaxUnpackedBytes)
		case errors.Is(err, io.EOF):
			// Reading on to the end is what verifies gzip's checksum.
			trailing, err := io.Copy(io.Discard, bounded)
			if err != nil {
				return damaged(name, err)
			}
			return c.charge(name, uint64(trailing))
		case err != nil && !errors.Is(err, tar.ErrInsecurePath):
			return damaged(name, err)
		}
		if err := c.charge(name, uint64(before-bounded.N)); err != nil {
			return err
		}
		if err := c.addTarMember(name, header, reader); err != nil {
			return err
		}
	}
}

// addTarMember leaves the reader at the member's end, so that what addTar
// charges for is headers alone.
func (c *Collector) addTarMember(archive string, header *tar.Header, reader io.Reader) error {
	if header.Typeflag == tar.TypeXGlobalHeader {
		return nil
	}
	mode := header.FileInfo().Mode()
	if header.Typeflag == tar.TypeLink {
		mode |= fs.ModeSymlink
	}
	name, err := memberPath(archive, Printable(strings.ReplaceAll(header.Name, `\`, "/")))
	if err != nil {
		return err
	}
	open := func() (io.ReadCloser, error) { return io.NopCloser(reader), nil }
	if err := c.addMember(name, member{mode, uint64(max(header.Size, 0)), open}); err != nil {
		return err
	}
	if _, err := io.Copy(io.Discard, reader); err != nil {
		return damaged(name, err)
	}
	return nil
}

// memberPath joins an archive's path and a name within it, or refuses that name.
func memberPath(archive, name string) (string, error) {
	if len(name) > maxPathBytes {
		return "", &Refusal{archive, fmt.Sprintf("a name in it is over %d bytes long", maxPathBytes), remedyRepack}
	}
	if name != "/" && Escapes(name) { // some tools list the root itself
		return "", &Refusal{archive, fmt.Sprintf("the entry %q points outside the archive", name), remedyRepack}
	}
	return path.Join(archive, name), nil
}

// charge counts unpacked bytes, whether or not they are going to be read.
func (c *Collector) charge(name string, size uint64) error {
	if size > uint64(MaxUnpackedBytes-c.unpackedBytes) {
		return tooLarge(name, "the unpacked size", MaxUnpackedBytes)
	}
	c.unpackedBytes += int64(size)
	return nil
}

func (c *Collector) addMember(name string, entry member) error {
	if err := c.charge(name, entry.size); err != nil {
		return err
	}
	// Links within litter, such as a virtual environment's, do no harm unread.
	if admitted, err := c.admit(name); !admitted || entry.mode.IsDir() {
		return err
	}
	if !entry.mode.IsRegular() {
		return &Refusal{name, "the archive holds a link or a device", "put the file itself in the archive"}
	}
	if !c.wants(name) {
		return nil
	}
	err := c.readMember(name, entry)
	if _, refused := errors.AsType[*Refusal](err); err != nil && !refused {
		return damaged(name, err)
	}
	return err
}

func (c *Collector) readMember(name string, entry member) error {
	contents, err := entry.open()
	if err != nil {
		return err
	}
	defer func() { _ = contents.Close() }()
	if !IsArchive(name) {
		return c.addSource(name, contents)
	}
	if c.innerBytes += int64(entry.size); c.innerBytes > MaxArchiveBytes {
		return tooLarge(name, "the size of the archives within the archive", MaxArchiveBytes)
	}
	packed := bytes.NewBuffer(make([]byte, 0, entry.size+bytes.MinRead))
	if _, err := packed.ReadFrom(contents); err != nil {
		return err
	}
	return c.addArchive(name, bytes.NewReader(packed.Bytes()), int64(packed.Len()))
}
