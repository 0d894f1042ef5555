package exercise

import (
	"bytes"
	"errors"
	"io/fs"

	"github.com/BurntSushi/toml"

	"example.com/algograde/grader/internal/tomlfile"
)

// Mistake is a known wrong solution, recognised by its answers on the small cases.
type Mistake struct {
	Fingerprint string `toml:"fingerprint"`
	Note        string `toml:"note"`
}

type mistakesFile struct {
	Format   int       `toml:"format"`
	Mistakes []Mistake `toml:"mistake"`
}

func (l *loader) readMistakes() error {
	data, err := l.read(l.folder, MistakesFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	var stored mistakesFile
	_, err = tomlfile.Decode(l.path(MistakesFile), data, format, &stored)
	l.Mistakes = stored.Mistakes
	return err
}

// EncodeMistakes returns the content of MistakesFile.
func EncodeMistakes(mistakes []Mistake) ([]byte, error) {
	out := bytes.NewBufferString("# Written by `algograde verify` from the wrong samples. Edit those, not this.\n")
	encoder := toml.NewEncoder(out)
	encoder.Indent = ""
	err := encoder.Encode(mistakesFile{format, mistakes})
	return out.Bytes(), err
}
