package driver

import (
	"math"
	"os"
)

const (
	wordSize   = 8
	headerSize = 1 + wordSize
)

// Reader takes values from the front of a payload, which it trusts.
type Reader struct{ rest []byte }

// Int reads an integer, a distance or a length.
func (r *Reader) Int() int {
	b := r.rest[:wordSize]
	r.rest = r.rest[wordSize:]
	return int(b[0]) | int(b[1])<<8 | int(b[2])<<16 | int(b[3])<<24 |
		int(b[4])<<32 | int(b[5])<<40 | int(b[6])<<48 | int(b[7])<<56
}

// Float reads a real number.
func (r *Reader) Float() float64 { return math.Float64frombits(uint64(r.Int())) }

// Bool reads a truth value.
func (r *Reader) Bool() bool { return r.Int() != 0 }

// Item reads an item's handle.
func (r *Reader) Item() Item { return Item{handle: r.Int()} }

// Text reads a string.
func (r *Reader) Text() string {
	length := r.Int()
	text := string(r.rest[:length])
	r.rest = r.rest[length:]
	return text
}

// Writer builds one frame.
type Writer struct{ frame []byte }

func newWriter(tag byte) *Writer {
	frame := make([]byte, headerSize, 64)
	frame[0] = tag
	return &Writer{frame}
}

// Int appends an integer, a distance or a length.
func (w *Writer) Int(v int) { w.frame = appendWord(w.frame, v) }

// Float appends a real number.
func (w *Writer) Float(v float64) { w.Int(int(math.Float64bits(v))) }

// Bool appends a truth value.
func (w *Writer) Bool(v bool) {
	if v {
		w.Int(1)
	} else {
		w.Int(0)
	}
}

// Item appends an item's handle.
func (w *Writer) Item(v Item) { w.Int(v.handle) }

// Text appends a string.
func (w *Writer) Text(v string) { w.frame = append(appendWord(w.frame, len(v)), v...) }

// send fills in the length, and writes the frame in one call.
func (w *Writer) send() {
	appendWord(w.frame[:1], len(w.frame)-headerSize)
	if _, err := replies.Write(w.frame); err != nil {
		os.Exit(0)
	}
}

func appendWord(out []byte, v int) []byte {
	return append(out, byte(v), byte(v>>8), byte(v>>16), byte(v>>24),
		byte(v>>32), byte(v>>40), byte(v>>48), byte(v>>56))
}
