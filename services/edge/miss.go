package edge

import (
	"github.com/edgepact/edgepact/internal/catalogue"
	"github.com/edgepact/edgepact/internal/dag"
)

// missSource returns where to get the blocks of an item that the store does not hold whole, and
// the Cache-Status of an answer made from them.
func (e *edge) missSource(d *deal, _ catalogue.Item) (source dag.Source, cacheStatus string) {
	return e.originBlocks(d.Provider), statusMiss
}
