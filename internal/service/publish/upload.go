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

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web"
)

// Content is an upload as the provider describes it.
type Content struct {
	CID      string `json:"cid"`
	Manifest string `json:"manifest"`
	Size     uint64 `json:"size"`
	Items    int    `json:"items"`
}

// Progress is told how many bytes of an upload have been sent. The total of a folder is an estimate, and that of a pipe zero.
type Progress func(sent, total int64)

// counter tells of the bytes that pass.
type counter struct {
	io.Reader
	sent, total int64
	tell        Progress
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	if c.sent += int64(n); c.total > 0 {
		c.total = max(c.total, c.sent)
	}
	c.tell(c.sent, c.total)
	return n, err
}

// Upload streams a file, or a folder with all that is in it, to a provider.
func Upload(ctx context.Context, provider web.Peer, path string, progress Progress) (content Content, _ error) {
	info, err := os.Stat(path)
	if err != nil {
		return content, err
	}
	if !info.IsDir() {
		return uploadFile(ctx, provider, path, "application/octet-stream", progress)
	}

	folder := os.DirFS(path)
	size, err := measure(folder)
	if err != nil {
		return content, fmt.Errorf("%s: %w", path, err)
	}
	reader, writer := io.Pipe()
	packed := make(chan error, 1)
	go func() {
		err := pack(writer, folder)
		writer.CloseWithError(err)
		packed <- err
	}()
	err = provider.Send(ctx, http.MethodPost, "/v1/contents", "application/x-tar", &counter{Reader: reader, total: size, tell: progress}, &content)
	reader.Close()
	if packErr := <-packed; packErr != nil && !errors.Is(packErr, io.ErrClosedPipe) {
		return content, fmt.Errorf("%s: %w", path, packErr)
	}
	return content, err
}

// UploadCAR streams a CAR file to a provider, which keeps its CIDs.
func UploadCAR(ctx context.Context, provider web.Peer, path string, progress Progress) (Content, error) {
	return uploadFile(ctx, provider, path, "application/vnd.ipld.car", progress)
}

// Adopt has a provider publish a CID that its IPFS node has or can get.
func Adopt(ctx context.Context, provider web.Peer, cid string) (content Content, err error) {
	err = provider.Call(ctx, http.MethodPost, "/v1/contents?cid="+url.QueryEscape(cid), nil, &content)
	return content, err
}

func uploadFile(ctx context.Context, provider web.Peer, path, contentType string, progress Progress) (content Content, _ error) {
	file, err := os.Open(path)
	if err != nil {
		return content, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return content, err
	}
	err = provider.Send(ctx, http.MethodPost, "/v1/contents", contentType, &counter{Reader: file, total: info.Size(), tell: progress}, &content)
	return content, err
}

// measure returns about how large a folder's archive is. It finds what the provider would refuse, before any byte is sent.
func measure(folder fs.FS) (size int64, err error) {
	const tarBlock = 512
	err = fs.WalkDir(folder, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		if !entry.IsDir() && !entry.Type().IsRegular() {
			return fmt.Errorf("%q is a link or a device; only files and folders can be published", path)
		}
		info, err := entry.Info()
		if size += tarBlock; err == nil && !entry.IsDir() {
			size += (info.Size() + tarBlock - 1) / tarBlock * tarBlock
		}
		return errors.Join(err, dag.CheckPath(path))
	})
	return size, err
}

func pack(w io.Writer, folder fs.FS) error {
	buffered := bufio.NewWriterSize(w, 256<<10)
	archive := tar.NewWriter(buffered)
	if err := archive.AddFS(folder); err != nil {
		return err
	}
	return errors.Join(archive.Close(), buffered.Flush())
}
