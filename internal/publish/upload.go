// Package publish is the client side of a provider's API: it uploads a path, opens an order and
// waits for edges.
package publish

import (
	"archive/tar"
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/url"
	"os"

	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/web"
)

// Content is an upload as the provider describes it.
type Content struct {
	CID      string `json:"cid"`
	Manifest string `json:"manifest"`
	Size     uint64 `json:"size"`
	Items    int    `json:"items"`
}

// Upload streams a file, or a folder with all that is in it, to a provider.
func Upload(ctx context.Context, provider web.Peer, path string) (content Content, _ error) {
	info, err := os.Stat(path)
	if err != nil {
		return content, err
	}
	if !info.IsDir() {
		return uploadFile(ctx, provider, path, "application/octet-stream")
	}

	folder := os.DirFS(path)
	if err := fs.WalkDir(folder, ".", check); err != nil {
		return content, fmt.Errorf("%s: %w", path, err)
	}
	reader, writer := io.Pipe()
	packed := make(chan error, 1)
	go func() {
		err := pack(writer, folder)
		writer.CloseWithError(err)
		packed <- err
	}()
	err = provider.Send(ctx, http.MethodPost, "/v1/contents", "application/x-tar", reader, &content)
	reader.Close()
	if packErr := <-packed; packErr != nil && !errors.Is(packErr, io.ErrClosedPipe) {
		return content, fmt.Errorf("%s: %w", path, packErr)
	}
	return content, err
}

// UploadCAR streams a CAR file to a provider, which keeps its CIDs.
func UploadCAR(ctx context.Context, provider web.Peer, path string) (Content, error) {
	return uploadFile(ctx, provider, path, "application/vnd.ipld.car")
}

// Adopt has a provider publish a CID that its IPFS node has or can get.
func Adopt(ctx context.Context, provider web.Peer, cid string) (content Content, err error) {
	err = provider.Call(ctx, http.MethodPost, "/v1/contents?cid="+url.QueryEscape(cid), nil, &content)
	return content, err
}

func uploadFile(ctx context.Context, provider web.Peer, path, contentType string) (content Content, _ error) {
	file, err := os.Open(path)
	if err != nil {
		return content, err
	}
	defer file.Close()
	err = provider.Send(ctx, http.MethodPost, "/v1/contents", contentType, file, &content)
	return content, err
}

// check finds what the provider would refuse, before any byte is sent.
func check(path string, entry fs.DirEntry, err error) error {
	if err != nil || path == "." {
		return err
	}
	if !entry.IsDir() && !entry.Type().IsRegular() {
		return fmt.Errorf("%q is a link or a device; only files and folders can be published", path)
	}
	return dag.CheckPath(path)
}

func pack(w io.Writer, folder fs.FS) error {
	buffered := bufio.NewWriterSize(w, 256<<10)
	archive := tar.NewWriter(buffered)
	if err := archive.AddFS(folder); err != nil {
		return err
	}
	return errors.Join(archive.Close(), buffered.Flush())
}
