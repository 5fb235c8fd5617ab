package folder

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"strings"

	"github.com/edgepact/edgepact/internal/system/decompress"
)

const (
	tarBlock       = 512
	tarMarkOffset  = 257
	zipIsEncrypted = 1
)

// Unpack adds what is in a zip or a tar, which may be compressed. A zip has its index at its end, and so goes to
// spool first. A tar of more than limit bytes gives an *http.MaxBytesError; a zip's files are only read when they are opened.
func (a *Archive) Unpack(r io.Reader, spool *Spool, limit int64) error {
	buffered := bufio.NewReaderSize(r, 64<<10)
	head, err := buffered.Peek(tarBlock)
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return err
	// A tar begins with a file's name, which may look like anything.
	case len(head) == tarBlock && bytes.HasPrefix(head[tarMarkOffset:], []byte("ustar")) && isTar(head):
		return a.readTar(buffered)
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("PK\x05\x06")):
		whole, err := spool.add(buffered)
		if err != nil {
			return err
		}
		return a.readZip(whole)
	}
	plain, err := decompress.NewReader(buffered)
	if err != nil {
		return err
	}
	plain = http.MaxBytesReader(nil, io.NopCloser(plain), limit)
	if err := a.readTar(plain); err != nil {
		return err
	}
	// The checksum of a compressed stream is at its end.
	_, err = io.Copy(io.Discard, plain)
	return err
}

func isTar(head []byte) bool {
	_, err := tar.NewReader(bytes.NewReader(head)).Next()
	return !errors.Is(err, tar.ErrHeader)
}

func (a *Archive) readTar(r io.Reader) error {
	archive := tar.NewReader(r)
	for first := true; ; first = false {
		header, err := archive.Next()
		switch {
		case err == io.EOF: //nolint:errorlint // an upload that is cut short may wrap io.EOF
			return nil
		case first && (errors.Is(err, tar.ErrHeader) || err == io.ErrUnexpectedEOF): //nolint:errorlint // wrapped, it is about the compression
			return errors.New("it is neither a tar nor a zip archive")
		case err != nil:
			return err
		}
		switch header.Typeflag {
		case tar.TypeXGlobalHeader:
		case tar.TypeReg, tar.TypeGNUSparse, tar.TypeCont:
			err = a.AddFile(header.Name, archive)
		case tar.TypeLink:
			err = a.addHardLink(header.Name, header.Linkname)
		case tar.TypeSymlink:
			err = a.addLink(header.Name, header.Linkname)
		case tar.TypeDir:
			_, err = a.add(header.Name, fs.ModeDir)
		default:
			_, err = a.add(header.Name, header.FileInfo().Mode().Type()&^(fs.ModeDir|fs.ModeSymlink)|fs.ModeIrregular)
		}
		if err != nil {
			return err
		}
	}
}

func (a *Archive) readZip(whole *io.SectionReader) error {
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil {
		return fmt.Errorf("the zip archive has no index at its end, so it is probably cut short: %w", err)
	}
	for _, file := range archive.File {
		if err := a.addZipped(file); err != nil {
			return err
		}
	}
	return nil
}

func (a *Archive) addZipped(file *zip.File) error {
	const fat, ntfs, vfat = 0, 11, 14
	name, kind := file.Name, file.Mode().Type()
	// No name on Windows has a backslash, so in a zip from there, such as PowerShell 5 makes, it can only part folders.
	if maker := file.CreatorVersion >> 8; maker == fat || maker == ntfs || maker == vfat {
		if name = strings.ReplaceAll(name, `\`, "/"); strings.HasSuffix(name, "/") {
			kind = fs.ModeDir
		}
	}
	switch {
	case kind.IsDir():
	case file.Flags&zipIsEncrypted != 0:
		return fmt.Errorf("%q is encrypted: make the zip without a password", name)
	case file.Method != zip.Store && file.Method != zip.Deflate:
		return fmt.Errorf("%q is compressed by method %d: make the zip with Deflate", name, file.Method)
	case kind == fs.ModeSymlink:
		r, err := file.Open()
		if err != nil {
			return err
		}
		defer r.Close()
		target, err := io.ReadAll(io.LimitReader(r, maxLinkSize+1))
		return errors.Join(err, a.addLink(name, string(target)))
	}
	m, err := a.add(name, kind)
	if err == nil && kind.IsRegular() {
		m.size, m.open = int64(file.UncompressedSize64), file.Open
	}
	return err
}
