package ipfs

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ipfs/boxo/ipld/unixfs"
	pin "github.com/ipfs/boxo/pinning/pinner"
	"github.com/ipfs/go-cid"
)

// filesRoot is the root of Kubo's own file system, which stays empty. A node does not start without that block.
var filesRoot = string(unixfs.EmptyDirNode().Cid().Hash())

var errNotEmbedded = errors.New("only an embedded IPFS node can do this")

// Embedded reports whether the node runs in this process. Nobody but its client removes such a node's
// blocks, so a caller that keeps track of them needs no pins.
func (c *Client) Embedded() bool { return c.local != nil }

// Remove deletes blocks from an embedded node, apart from those that are the root of a pin. It does not
// look beneath the pins. A daemon would walk all of them for each block, which costs more than Collect.
func (c *Client) Remove(ctx context.Context, ids ...cid.Cid) error {
	if !c.Embedded() {
		return errNotEmbedded
	}
	loose, err := c.wherePinned(ctx, ids, false)
	if err != nil {
		return err
	}
	for _, id := range loose {
		if string(id.Hash()) == filesRoot {
			continue
		}
		if err := c.local.Blockstore().DeleteBlock(ctx, id); err != nil {
			return fmt.Errorf("remove the block %s: %w", id, err)
		}
		c.files.close(id)
	}
	return nil
}

// RemoveAllBut is Remove for every block that keep does not want. The node knows blocks by their digests, so keep gets raw CIDs.
func (c *Client) RemoveAllBut(ctx context.Context, keep func(cid.Cid) bool) error {
	if !c.Embedded() {
		return errNotEmbedded
	}
	all, err := c.local.Blockstore().AllKeysChan(ctx)
	if err != nil {
		return fmt.Errorf("list the blocks: %w", err)
	}
	var unwanted []cid.Cid
	for id := range all {
		if !keep(id) {
			unwanted = append(unwanted, id)
		}
	}
	return errors.Join(ctx.Err(), c.Remove(ctx, unwanted...))
}

// wherePinned returns those of an embedded node's blocks that are, or are not, the root of a pin.
func (c *Client) wherePinned(ctx context.Context, ids []cid.Cid, pinned bool) (matching []cid.Cid, _ error) {
	for batch := range slices.Chunk(ids, pinBatch) {
		found, err := c.pins.CheckIfPinnedWithType(ctx, pin.Recursive, false, batch...)
		if err != nil {
			return nil, fmt.Errorf("look up pins: %w", err)
		}
		for _, f := range found {
			if f.Pinned() == pinned {
				matching = append(matching, f.Key)
			}
		}
	}
	return matching, nil
}
