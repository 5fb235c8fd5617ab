package ipfs

import (
	"context"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
	"github.com/multiformats/go-multihash"
)

func (c *Client) storedLocally(ctx context.Context, id cid.Cid) ([]byte, error) {
	// Whoever checks a block this way has checked what StoredInto reads next, even if the file was replaced.
	c.files.close(id)
	block, err := c.local.Blockstore().Get(ctx, id)
	if ipld.IsNotFound(err) {
		return nil, fmt.Errorf("%s is %w", id, ErrNotStored)
	}
	if err != nil {
		return nil, fmt.Errorf("read the block %s: %w", id, err)
	}
	return block.RawData(), nil
}

func (c *Client) fetchLocally(ctx context.Context, id cid.Cid) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	block, err := c.local.GetBlock(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("fetch the block %s: %w", id, err)
	}
	return block.RawData(), nil
}

// rawBlock names a block as Kubo's "block put" does by default.
var rawBlock = cid.Prefix{Version: 1, Codec: cid.Raw, MhType: multihash.SHA2_256, MhLength: -1}

func (c *Client) putLocally(ctx context.Context, batch [][]byte) (err error) {
	named := make([]blocks.Block, len(batch))
	for i, data := range batch {
		if named[i], err = blocks.NewBlockWithPrefix(data, rawBlock); err != nil {
			return err
		}
	}
	if err := c.local.AddBlocks(ctx, named); err != nil {
		return fmt.Errorf("store blocks: %w", err)
	}
	return nil
}
