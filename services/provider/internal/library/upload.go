package library

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"mime"
	"mime/multipart"
	"net/http"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// treeBatch is how many bytes of proof trees wait in memory before they are written.
	treeBatch = 4 << 20
	carType   = "application/vnd.ipld.car"
)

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

// uploadRequest is a body, and how to read it.
type uploadRequest struct {
	body        io.Reader
	contentType string
	// unpack takes the body for an archive, whatever its type.
	unpack  bool
	options folder.Options
}

// storeUpload takes a CAR file as it is, an archive as a folder, a form as a folder or a file,
// and any other body as a file. It also returns what it left out.
func (l *Library) storeUpload(ctx context.Context, request uploadRequest, limit int64) (entry Entry, _ []folder.Omission, err error) {
	mediaType, parameters, _ := mime.ParseMediaType(request.contentType)
	if mediaType == carType {
		entry, err = l.storeCAR(ctx, request.body, limit)
		return entry, nil, err
	}
	l.storing.RLock()
	defer l.storing.RUnlock()
	u := l.newUpload(limit).forFolder(request.options)
	defer u.spool.Close()
	u.importer = dag.NewImporter(ctx, l.put)

	var root cid.Cid
	switch {
	case mediaType == "multipart/form-data":
		root, err = u.readForm(multipart.NewReader(request.body, parameters["boundary"]))
	case mediaType == "application/x-tar" || request.unpack:
		root, err = u.readArchive(request.body)
	default:
		root, err = u.addFile(request.body)
	}
	if err != nil {
		return Entry{}, nil, badUpload(err, limit)
	}
	directories, err := u.importer.Finish()
	if err == nil {
		entry, err = u.publish(ctx, directories, root, limit)
	}
	return entry, u.leftOut, err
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

func (u *upload) addFile(r io.Reader) (cid.Cid, error) {
	// The limit is on what files expand to, which for a sparse one is more than the request has.
	limit := min(u.left, dag.MaxFileSize)
	limited, builder := &io.LimitedReader{R: r, N: limit + 1}, new(proof.Builder)
	id, err := u.importer.AddFile("", io.TeeReader(limited, builder))
	if err != nil {
		return cid.Undef, err
	}
	size := limit + 1 - limited.N
	if size > dag.MaxFileSize {
		return cid.Undef, problem.New(http.StatusRequestEntityTooLarge, "too-large", "a file may have at most %d bytes", uint64(dag.MaxFileSize))
	}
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
	if spooling, onDisk := errors.AsType[*fs.PathError](err); onDisk {
		return problem.New(http.StatusInsufficientStorage, "storage-failed", "the provider cannot keep the upload on its disk: %s", spooling.Err).Because(err)
	}
	return problem.New(http.StatusBadRequest, "malformed-upload", "the upload cannot be read: %s", problem.Clean(err.Error()))
}

func uploadTooLarge(limit int64) error {
	return problem.New(http.StatusRequestEntityTooLarge, "too-large", "an upload may have at most %d bytes, also once it is unpacked: the provider's --max-upload sets that", limit)
}

func ipfsUnavailable(err error) error {
	return problem.New(http.StatusServiceUnavailable, "ipfs-unavailable", "the provider's IPFS node failed: %s", err).Because(err)
}
