package library

import (
	"archive/tar"
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strings"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// treeBatch is how many bytes of proof trees wait in memory before they are written.
const treeBatch = 4 << 20

// upload streams one request's files into IPFS, and computes their proof trees on the way.
type upload struct {
	library  *Library
	importer *dag.Importer
	items    map[cid.Cid]catalogue.Item
	left     int64

	trees     []journal.Change
	treeBytes int
}

func (l *Library) newUpload(limit int64) *upload {
	return &upload{library: l, items: map[cid.Cid]catalogue.Item{}, left: limit}
}

func (l *Library) put(ctx context.Context, blocks [][]byte) error {
	if err := l.node.Put(ctx, blocks); err != nil {
		return ipfsUnavailable(err)
	}
	return nil
}

// storeUpload takes a CAR file as it is, a tar archive as a folder, a form as a folder or a file,
// and any other body as a file.
func (l *Library) storeUpload(ctx context.Context, contentType string, body io.Reader, limit int64) (Entry, error) {
	mediaType, parameters, _ := mime.ParseMediaType(contentType)
	if mediaType == "application/vnd.ipld.car" {
		return l.storeCAR(ctx, body, limit)
	}
	l.storing.RLock()
	defer l.storing.RUnlock()
	u := l.newUpload(limit)
	u.importer = dag.NewImporter(ctx, l.put)

	var root cid.Cid
	var err error
	switch mediaType {
	case "application/x-tar":
		root, err = u.readArchive(tar.NewReader(bufio.NewReaderSize(body, 64<<10)))
	case "multipart/form-data":
		root, err = u.readForm(multipart.NewReader(body, parameters["boundary"]))
	default:
		root, err = u.addFile("", body)
	}
	if err != nil {
		return Entry{}, badUpload(err, limit)
	}
	directories, err := u.importer.Finish()
	if err != nil {
		return Entry{}, err
	}
	return u.publish(ctx, directories, root, limit)
}

func (u *upload) publish(ctx context.Context, directories dag.Source, root cid.Cid, limit int64) (Entry, error) {
	manifest, err := catalogue.Write(ctx, directories, root, u.items)
	if err != nil {
		return Entry{}, badUpload(err, limit)
	}
	if err := u.writeTrees(); err != nil {
		return Entry{}, err
	}
	return u.library.add(ctx, manifest)
}

func (u *upload) readArchive(archive *tar.Reader) (cid.Cid, error) {
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return u.importer.Root()
		}
		if err != nil {
			return cid.Undef, err
		}
		switch path := strings.TrimSuffix(strings.TrimPrefix(header.Name, "./"), "/"); {
		case header.Typeflag == tar.TypeXGlobalHeader, header.Typeflag == tar.TypeDir && (path == "" || path == "."):
		case header.Typeflag == tar.TypeDir:
			err = u.importer.AddFolder(path)
		case header.Typeflag == tar.TypeReg || header.Typeflag == tar.TypeGNUSparse:
			err = u.addNamed(path, archive)
		default:
			err = fmt.Errorf("%q is a link or a device; only files and folders can be published", header.Name)
		}
		if err != nil {
			return cid.Undef, err
		}
	}
}

func (u *upload) readForm(form *multipart.Reader) (cid.Cid, error) {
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
		if err := u.addNamed(path, part); err != nil {
			return cid.Undef, err
		}
		paths = append(paths, path)
	}
	if len(paths) == 0 {
		return cid.Undef, errors.New("the form has no file")
	}
	if len(paths) == 1 && !strings.Contains(paths[0], "/") {
		for only := range u.items {
			return only, nil
		}
	}
	return u.importer.Root()
}

func (u *upload) addNamed(path string, r io.Reader) error {
	if err := dag.CheckPath(path); err != nil {
		return err
	}
	_, err := u.addFile(path, r)
	return err
}

func (u *upload) addFile(path string, r io.Reader) (cid.Cid, error) {
	// The limit is on what files expand to, which for a sparse one is more than the request has.
	limit := min(u.left, dag.MaxFileSize)
	limited, builder := &io.LimitedReader{R: r, N: limit + 1}, new(proof.Builder)
	id, err := u.importer.AddFile(path, io.TeeReader(limited, builder))
	if err != nil {
		return cid.Undef, err
	}
	size := limit + 1 - limited.N
	if u.left -= size; size > limit {
		return cid.Undef, &http.MaxBytesError{Limit: limit}
	}
	return id, u.addItem(id, uint64(size), builder.Tree())
}

func (u *upload) addItem(id cid.Cid, size uint64, tree proof.Tree) error {
	u.items[id] = catalogue.Item{CID: id, Size: size, Root: tree.Root()}
	u.trees, u.treeBytes = append(u.trees, u.library.KeepTree(u.items[id], tree)...), u.treeBytes+len(tree)
	if u.treeBytes < treeBatch {
		return nil
	}
	if err := u.writeTrees(); err != nil {
		return problem.New(http.StatusInsufficientStorage, "storage-failed", "%s", err).Because(err)
	}
	return nil
}

func (u *upload) writeTrees() error {
	trees := u.trees
	u.trees, u.treeBytes = nil, 0
	return u.library.journal.Write(trees...)
}

func badUpload(err error, limit int64) error {
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return uploadTooLarge(limit)
	}
	if problem.Status(err) != 0 {
		return err
	}
	return problem.New(http.StatusBadRequest, "malformed-upload", "the upload cannot be read: %s", problem.Clean(err.Error()))
}

func uploadTooLarge(limit int64) error {
	return problem.New(http.StatusRequestEntityTooLarge, "too-large", "an upload may have at most %d bytes, and a file %d", limit, uint64(dag.MaxFileSize))
}

func ipfsUnavailable(err error) error {
	return problem.New(http.StatusServiceUnavailable, "ipfs-unavailable", "the provider's IPFS node failed: %s", err).Because(err)
}
