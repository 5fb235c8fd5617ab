package library

import (
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"strings"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/folder"
)

// folderUpload is an upload of named files. They wait in a spool until it is known which to publish, so that
// a secret never reaches the IPFS node. If nothing can be left out they go straight there.
type folderUpload struct {
	*upload
	archive *folder.Archive
	spool   *folder.Spool
	// stored has the files that are in the IPFS node, by folder.Entry.Source.
	stored  map[string]cid.Cid
	leftOut []folder.Omission
}

func (u *upload) forFolder(options folder.Options) *folderUpload {
	f := &folderUpload{upload: u, spool: folder.NewSpool(u.library.spoolDir, u.left), stored: map[string]cid.Cid{}}
	keep := f.spool.Keep
	if options.All && len(options.Exclude) == 0 {
		keep = func(name string, r io.Reader) (_ int64, _ folder.Opener, err error) {
			f.stored[name], err = u.addFile(r)
			return int64(u.items[f.stored[name]].Size), nil, err
		}
	}
	f.archive = folder.NewArchive(options, keep)
	return f
}

func (f *folderUpload) readArchive(body io.Reader) (cid.Cid, error) {
	if err := f.archive.Unpack(body, f.spool, f.left); err != nil {
		return cid.Undef, err
	}
	if err := f.storeChosen(); err != nil {
		return cid.Undef, err
	}
	return f.importer.Root()
}

func (f *folderUpload) readForm(form *multipart.Reader) (cid.Cid, error) {
	var paths []string
	for {
		part, err := form.NextPart()
		if err == io.EOF { //nolint:errorlint // a form that is cut short wraps io.EOF
			break
		}
		if err != nil {
			return cid.Undef, err
		}
		// Part.FileName would drop the folders.
		_, parameters, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
		path, isFile := parameters["filename"]
		if !isFile {
			return cid.Undef, fmt.Errorf("the form's field %q is not a file", part.FormName())
		}
		if err := f.archive.AddFile(path, part); err != nil {
			return cid.Undef, err
		}
		paths = append(paths, path)
	}
	if len(paths) == 0 {
		return cid.Undef, errors.New("the form has no file")
	}
	if err := f.storeChosen(); err != nil {
		return cid.Undef, err
	}
	if len(paths) == 1 && !strings.Contains(paths[0], "/") {
		return f.stored[paths[0]], nil
	}
	return f.importer.Root()
}

func (f *folderUpload) storeChosen() error {
	choice, err := f.archive.Choose()
	f.leftOut = choice.LeftOut
	for i := 0; err == nil && i < len(choice.Entries); i++ {
		err = f.store(choice.Entries[i])
	}
	return err
}

func (f *folderUpload) store(entry folder.Entry) error {
	if entry.IsFolder {
		return f.importer.AddFolder(entry.Path)
	}
	if _, stored := f.stored[entry.Source]; !stored {
		file, err := entry.Open()
		if err == nil {
			defer file.Close()
			f.stored[entry.Source], err = f.addFile(file)
		}
		if err != nil {
			return fmt.Errorf("%q: %w", entry.Path, err)
		}
	}
	return f.importer.Place(entry.Path, f.stored[entry.Source])
}
