package cases

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"

	"example.com/algograde/grader/internal/exercise"
	"example.com/algograde/grader/internal/value"
)

const (
	bakedFormat = 1
	// A larger input is generated again, and a larger unique answer is hashed.
	largestBaked = 2000
)

type bakedFile struct {
	Format int         `json:"format"`
	Seed   string      `json:"seed"`
	Cases  []bakedCase `json:"cases"`
}

// bakedCase holds, for the input and for the answer, its JSON or the SHA-256 of
// its form on the wire.
type bakedCase struct {
	Recipe
	Input        json.RawMessage `json:"input,omitempty"`
	InputDigest  string          `json:"input_sha256,omitempty"`
	Answer       json.RawMessage `json:"answer,omitempty"`
	AnswerDigest string          `json:"answer_sha256,omitempty"`
	AnswerBytes  int             `json:"answer_bytes"`
}

// Each visits every generated case of the exercise, growth included.
func (s *Source) Each(visit func(Case) error) error {
	for _, group := range s.Exercise.Groups() {
		if group == exercise.Examples || group == exercise.Growth {
			continue
		}
		all, err := s.Group(group)
		for i := 0; err == nil && i < len(all); i++ {
			err = visit(all[i])
		}
		if err != nil {
			return err
		}
	}
	for _, family := range s.Exercise.Families[exercise.Growth] {
		ladder, err := s.Ladder(family)
		for i := 0; err == nil && i < len(ladder); i++ {
			var c Case
			if c, err = s.Rung(family, ladder[i]); err == nil {
				err = visit(c)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Bake returns the content of exercise.BakedFile: all the cases for this seed.
func (s *Source) Bake() ([]byte, error) {
	f := s.Exercise.Function
	file := bakedFile{Format: bakedFormat, Seed: s.Seed}
	err := s.Each(func(c Case) error {
		baked := bakedCase{Recipe: c.Recipe, AnswerBytes: c.AnswerBytes}
		// A recipe does not pin down a small case, which may come from enumeration.
		if value.Size(c.Args) > largestBaked && c.Group != exercise.Small {
			baked.InputDigest = digest(s.encodeInput(c.Args))
		} else {
			baked.Input = value.InputJSON(f, c.Args)
		}
		if value.Size(c.Expected) > largestBaked && s.Oracle.Unique() {
			baked.AnswerDigest = digest(s.encodeAnswer(c.Expected))
		} else {
			baked.Answer = value.JSON(f.Result, c.Expected)
		}
		file.Cases = append(file.Cases, baked)
		return nil
	})
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	zipped := gzip.NewWriter(&out)
	err = errors.Join(json.NewEncoder(zipped).Encode(file), zipped.Close())
	return out.Bytes(), err
}

// OpenPack reads the baked cases, if there are any, and refuses any seed but theirs.
func (s *Source) OpenPack() error {
	if s.baked != nil || s.Exercise.Baked == nil {
		return nil
	}
	var file bakedFile
	zipped, err := gzip.NewReader(bytes.NewReader(s.Exercise.Baked))
	if err == nil {
		err = json.NewDecoder(zipped).Decode(&file)
	}
	switch {
	case file.Format > bakedFormat:
		return fmt.Errorf("%s: this is format %d, and this algograde reads up to %d; upgrade algograde", s.bakedPath(), file.Format, bakedFormat)
	case err != nil:
		return s.damaged(err)
	case file.Seed != s.Seed:
		return fmt.Errorf("%s: the cases were baked for seed %q, not %q; use --seed %s", s.bakedPath(), file.Seed, s.Seed, file.Seed)
	}
	s.baked = file.Cases
	return nil
}

func (s *Source) bakedPath() string { return filepath.Join(s.Exercise.Dir, exercise.BakedFile) }

func (s *Source) damaged(err error) error {
	return fmt.Errorf("%s: %w; the pack was changed or damaged, so get a fresh copy", s.bakedPath(), err)
}

// unbake returns the baked cases that match, of which there must be some.
func (s *Source) unbake(match func(Recipe) bool) ([]Case, error) {
	if err := s.OpenPack(); err != nil {
		return nil, err
	}
	var all []Case
	for _, baked := range s.baked {
		if !match(baked.Recipe) {
			continue
		}
		c, err := s.thaw(baked)
		if err != nil {
			return nil, s.damaged(err)
		}
		all = append(all, c)
	}
	if len(all) == 0 {
		return nil, s.damaged(errors.New("some cases are missing"))
	}
	return all, nil
}

func (s *Source) thaw(baked bakedCase) (c Case, err error) {
	f := s.Exercise.Function
	c = Case{Recipe: baked.Recipe, Digest: baked.AnswerDigest, AnswerBytes: baked.AnswerBytes}
	if baked.InputDigest == "" {
		c.Args, err = value.InputFromJSON(f, baked.Input)
	} else if c.Args, err = s.Input(baked.Recipe); err == nil && digest(s.encodeInput(c.Args)) != baked.InputDigest {
		err = fmt.Errorf("%q at size %d is not the input that was baked", baked.Family, baked.Size)
	}
	if err == nil && c.Digest == "" {
		c.Expected, err = value.FromJSON(f.Result, baked.Answer)
	}
	return c, err
}
