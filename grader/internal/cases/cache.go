package cases

import (
	"bufio"
	"encoding/gob"
	"errors"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"example.com/algograde/grader/internal/wire"
)

type cachedCase struct {
	Recipe
	Input, Expected []byte
}

// cached returns what create makes. With a cache, one grader makes it while the
// others wait. A cache that cannot be read or written only costs time.
func (s *Source) cached(key string, create func() ([]Case, error)) ([]Case, error) {
	if s.Cache == "" {
		return create()
	}
	path := filepath.Join(s.Cache, digest([]byte(s.Exercise.ID+s.Exercise.Digest+key)))
	if all, err := s.readCache(path); err == nil {
		return all, nil
	}
	lock := flock.New(path + ".lock")
	if lock.Lock() != nil {
		return create()
	}
	defer func() { _ = lock.Unlock() }()
	if all, err := s.readCache(path); err == nil {
		return all, nil
	}
	all, err := create()
	if err == nil && (s.writeCache(path+".partial", all) != nil || os.Rename(path+".partial", path) != nil) {
		_ = os.Remove(path + ".partial")
	}
	return all, err
}

func (s *Source) writeCache(path string, all []Case) error {
	stored := make([]cachedCase, len(all))
	for i, c := range all {
		stored[i] = cachedCase{c.Recipe, s.encodeInput(c.Args), s.encodeAnswer(c.Expected)}
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	return errors.Join(gob.NewEncoder(file).Encode(stored), file.Close())
}

func (s *Source) readCache(path string) ([]Case, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	var stored []cachedCase
	if err := gob.NewDecoder(bufio.NewReader(file)).Decode(&stored); err != nil {
		return nil, err
	}
	f := s.Exercise.Function
	all := make([]Case, len(stored))
	for i, c := range stored {
		args, inputErr := wire.Decode(wire.Inputs(f), c.Input, nil)
		expected, answerErr := wire.Decode(f.Result, c.Expected, nil)
		if err := errors.Join(inputErr, answerErr); err != nil {
			return nil, err
		}
		all[i] = Case{Recipe: c.Recipe, Args: args.([]any), Expected: expected, AnswerBytes: len(c.Expected)}
	}
	return all, nil
}
