package folder

import (
	"io"
	"net/http"
	"os"
)

// Spool holds an upload's bytes in one temporary file until it is known which are wanted.
type Spool struct {
	dir         string
	used, limit int64
	file        *os.File
	unlinked    bool
}

// NewSpool returns a spool that makes its file in dir, when it needs one. More than limit bytes give an *http.MaxBytesError.
func NewSpool(dir string, limit int64) *Spool { return &Spool{dir: dir, limit: limit} }

// Keep is a Keep.
func (s *Spool) Keep(_ string, r io.Reader) (int64, Opener, error) {
	kept, err := s.add(r)
	if err != nil {
		return 0, nil, err
	}
	return kept.Size(), func() (io.ReadCloser, error) { return io.NopCloser(io.NewSectionReader(kept, 0, kept.Size())), nil }, nil
}

func (s *Spool) add(r io.Reader) (_ *io.SectionReader, err error) {
	if s.file == nil {
		if s.file, err = os.CreateTemp(s.dir, ".upload-*"); err != nil {
			return nil, err
		}
		// Where the system allows it, the file has no name from now on, so that a crash leaves nothing behind.
		s.unlinked = os.Remove(s.file.Name()) == nil
	}
	size, err := io.Copy(s.file, http.MaxBytesReader(nil, io.NopCloser(r), s.limit-s.used))
	s.used += size
	return io.NewSectionReader(s.file, s.used-size, size), err
}

// Close frees the disk.
func (s *Spool) Close() error {
	if s.file == nil {
		return nil
	}
	if err := s.file.Close(); s.unlinked {
		return err
	}
	return os.Remove(s.file.Name())
}
