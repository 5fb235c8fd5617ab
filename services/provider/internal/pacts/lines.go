package pacts

import (
	"context"
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// How many requests may be in one line, and how many of those may be one edge's.
const (
	maxInLine        = 1024
	maxInLinePerEdge = 32
)

// ourselves stands for the provider where a line asks which edge has come.
var ourselves common.Address

// lines lets one caller at a time work on each key, in the order of their arrival. No key waits for another.
type lines[K comparable] struct {
	mu    sync.Mutex
	byKey map[K]*line
}

type line struct {
	// turn is full while somebody has the turn.
	turn   chan struct{}
	length int
	byEdge map[common.Address]int
}

// enter waits for the key's turn, which leave ends. It refuses at once if the line is too long, and
// gives up when ctx ends.
func (ls *lines[K]) enter(ctx context.Context, key K, edge common.Address) (leave func(), _ error) {
	l, err := ls.join(key, edge)
	if err != nil {
		return nil, err
	}
	select {
	case l.turn <- struct{}{}:
		if ctx.Err() == nil {
			return func() { <-l.turn; ls.quit(key, edge) }, nil
		}
		<-l.turn
	case <-ctx.Done():
	}
	ls.quit(key, edge)
	return nil, context.Cause(ctx)
}

func (ls *lines[K]) join(key K, edge common.Address) (*line, error) {
	ls.mu.Lock()
	defer ls.mu.Unlock()
	if ls.byKey == nil {
		ls.byKey = map[K]*line{}
	}
	l := ls.byKey[key]
	if l == nil {
		l = &line{turn: make(chan struct{}, 1), byEdge: map[common.Address]int{}}
		ls.byKey[key] = l
	}
	// Edges together cannot fill the provider's part of a line.
	ours := l.byEdge[ourselves]
	if edge == ourselves && ours >= maxInLine || edge != ourselves && (l.length-ours >= maxInLine || l.byEdge[edge] >= maxInLinePerEdge) {
		return nil, problem.New(http.StatusServiceUnavailable, "busy", "too many such requests are waiting: try again later")
	}
	l.length++
	l.byEdge[edge]++
	return l, nil
}

func (ls *lines[K]) quit(key K, edge common.Address) {
	ls.mu.Lock()
	defer ls.mu.Unlock()
	l := ls.byKey[key]
	if l.byEdge[edge]--; l.byEdge[edge] == 0 {
		delete(l.byEdge, edge)
	}
	if l.length--; l.length == 0 {
		delete(ls.byKey, key)
	}
}
