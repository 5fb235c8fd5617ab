// Package journal is a role's durable memory: typed tables in one bbolt file, with group commit.
package journal

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

// version covers the file and every record in it.
const version = 1

var metaBucket, versionKey = []byte("meta"), []byte("version")

// Journal is safe for concurrent use. While it is open, no other process can open its folder.
type Journal struct {
	db *bolt.DB

	committing sync.Mutex
	queueing   sync.Mutex
	next       *group
}

// Change is one write, made by a Table.
type Change func(*bolt.Tx) error

type group struct {
	changes []Change
	done    chan struct{}
	err     error
}

// Open opens or creates the journal in dir. It refuses one of a newer version and leaves it as it is.
func Open(dir string) (*Journal, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	path := filepath.Join(dir, "journal.db")
	db, err := bolt.Open(path, 0o600, &bolt.Options{Timeout: 200 * time.Millisecond, FreelistType: bolt.FreelistMapType})
	if errors.Is(err, bolterrors.ErrTimeout) {
		return nil, fmt.Errorf("the data folder %s is in use by another process", dir)
	}
	if err != nil {
		return nil, fmt.Errorf("open %s: %w", path, err)
	}
	j := &Journal{db: db}
	if err := j.checkVersion(); err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), db.Close())
	}
	return j, nil
}

func (j *Journal) checkVersion() error {
	meta := j.Bytes(string(metaBucket))
	var found string
	if err := meta.View(versionKey, func(value []byte) { found = string(value) }); err != nil {
		return err
	}
	switch found {
	case "":
		return j.Write(meta.Put(versionKey, []byte(strconv.Itoa(version))))
	case strconv.Itoa(version):
		return nil
	}
	return fmt.Errorf("it has format %s and this program reads format %d: use a newer edgepact", found, version)
}

// Write makes the changes together and returns once they are on disk. Writers that arrive during
// a commit share the next one, so a lone writer never waits and many writers share one sync.
func (j *Journal) Write(changes ...Change) error {
	if len(changes) == 0 {
		return nil
	}
	j.queueing.Lock()
	leads := j.next == nil
	if leads {
		j.next = &group{done: make(chan struct{})}
	}
	g := j.next
	g.changes = append(g.changes, changes...)
	j.queueing.Unlock()

	if leads {
		j.commit(g)
	}
	<-g.done
	return g.err
}

func (j *Journal) commit(g *group) {
	j.committing.Lock()
	defer j.committing.Unlock()
	j.queueing.Lock()
	j.next = nil
	j.queueing.Unlock()

	err := j.db.Update(func(tx *bolt.Tx) error {
		for _, change := range g.changes {
			if err := change(tx); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		g.err = fmt.Errorf("write the journal: %w", err)
	}
	close(g.done)
}

// Close releases the folder.
func (j *Journal) Close() error { return j.db.Close() }
