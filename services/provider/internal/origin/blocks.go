package origin

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	"github.com/gin-gonic/gin/render"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

// allowedBlock reads the CID of a block that an edge may have. The refusal is the same whether or not the provider has it.
func (o *Origin) allowedBlock(text string, edge common.Address) (cid.Cid, error) {
	id, err := cid.Decode(text)
	if err != nil || !dag.Supported(id) {
		return id, problem.New(http.StatusBadRequest, "malformed-cid", "%.100q is not a supported CID", text)
	}
	entitled, err := o.entitled(id, edge)
	if err == nil && !entitled {
		err = problem.New(http.StatusForbidden, "not-registered", "the edge has no pact for an order whose content has %s", id)
	}
	return id, err
}

// GetBlock serves a miss. By HTTP the block passes through the edge without taking room on its disk.
func (o *Origin) GetBlock(c *gin.Context, pass protocol.Pass) (any, error) {
	id, err := o.allowedBlock(c.Param("cid"), pass.Edge)
	if err != nil {
		return nil, err
	}
	block, err := o.node.Stored(c.Request.Context(), id)
	if errors.Is(err, ipfs.ErrNotStored) {
		return nil, problem.New(http.StatusNotFound, "unknown-content", "the provider does not have %s", id).Because(err)
	}
	return render.Data{ContentType: "application/vnd.ipld.raw", Data: block}, err
}

// PostBlocks is GetBlock for many blocks, at the cost of one round trip.
func (o *Origin) PostBlocks(c *gin.Context, pass protocol.Pass) (_ any, err error) {
	var list protocol.BlockList
	if err := web.ReadJSON(c.Writer, c.Request, 128*protocol.MostListedBlocks, &list); err != nil {
		return nil, err
	}
	if len(list.CIDs) > protocol.MostListedBlocks {
		return nil, problem.New(http.StatusRequestEntityTooLarge, "too-large", "a request may name at most %d blocks", protocol.MostListedBlocks)
	}
	stream := blockStream{ctx: c.Request.Context(), node: o.node, ids: make([]cid.Cid, len(list.CIDs))}
	for i, text := range list.CIDs {
		if stream.ids[i], err = o.allowedBlock(text, pass.Edge); err != nil {
			return nil, err
		}
	}
	return stream, nil
}

// blockStream is the answer to a protocol.BlockList. It holds one block at a time.
type blockStream struct {
	ctx  context.Context
	node *ipfs.Client
	ids  []cid.Cid
}

func (blockStream) WriteContentType(w http.ResponseWriter) {
	w.Header().Set("Content-Type", "application/octet-stream")
}

func (s blockStream) Render(w http.ResponseWriter) error {
	s.WriteContentType(w)
	out, buffer := bufio.NewWriterSize(w, 64<<10), make([]byte, dag.MaxBlockSize)
	for _, id := range s.ids {
		block, err := s.node.StoredInto(s.ctx, id, 0, buffer)
		if err != nil {
			break // the edge asks for that block alone, and is told why
		}
		_, _ = out.Write(binary.BigEndian.AppendUint32(nil, uint32(len(block)))) // the next write fails too
		if _, err := out.Write(block); err != nil {
			return err
		}
	}
	return out.Flush()
}
