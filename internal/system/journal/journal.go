// Package journal is a role's durable memory: typed tables in one bbolt file, with group commit,
// and a log in front of it for records that are rewritten often.
package journal

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

// version covers both files and every record in them.
const version = 1

var metaBucket, versionKey = []byte("meta"), []byte("version")

// Journal is safe for concurrent use. While it is open, no other process can open its folder.
type Journal struct {
	db *bolt.DB

	// committing guards the log too.
	committing sync.Mutex
	log        log
	// behind is whether the log has puts that the database lacks.
	behind atomic.Bool
	// logged has the names of the tables that use the log.
	logged sync.Map

	queueing sync.Mutex
	next     *group
}

// Change is one write, made by a Table.
type Change func(*bolt.Tx) error

type group struct {
	changes []Change
	puts    []put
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
	j := &Journal{db: db, log: log{path: filepath.Join(dir, logName)}}
	if err := j.checkVersion(); err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), db.Close())
	}
	if err := j.recover(); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return j, nil
}

func (j *Journal) recover() error {
	var logged uint64
	if err := j.Bytes(string(metaBucket)).View(loggedKey, func(value []byte) {
		if len(value) == 8 {
			logged = binary.BigEndian.Uint64(value)
		}
	}); err != nil {
		return err
	}
	if err := j.log.recover(logged); err != nil {
		return err
	}
	j.behind.Store(len(j.log.pending) > 0)
	return j.catchUp()
}

// catchUp takes the log into the database, which is all that readers see.
func (j *Journal) catchUp() error {
	if !j.behind.Load() {
		return nil
	}
	return j.Write(func(*bolt.Tx) error { return nil })
}

func (j *Journal) checkVersion() error {
	meta := j.Bytes(string(metaBucket))
	var found string
	if err := meta.View(versionKey, func(value []byte) { found = string(value) }); err != nil {
		return err
	}
	switch found {
	case "":
		// A log without its database is another journal's.
		if err := os.Remove(j.log.path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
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
	return j.join(changes)
}

func (j *Journal) join(changes []Change, puts ...put) error {
	j.queueing.Lock()
	leads := j.next == nil
	if leads {
		j.next = &group{done: make(chan struct{})}
	}
	g := j.next
	g.changes, g.puts = append(g.changes, changes...), append(g.puts, puts...)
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

	if err := j.store(g); err != nil {
		g.err = fmt.Errorf("write the journal: %w", err)
	}
	close(g.done)
}

func (j *Journal) store(g *group) error {
	if len(g.changes) == 0 {
		if fits, err := j.log.append(g.puts); fits {
			j.behind.Store(len(j.log.pending) > 0)
			return err
		}
	}
	changes := []Change{j.log.apply}
	for _, p := range g.puts {
		changes = append(changes, j.Bytes(p.table).Put([]byte(p.key), p.value))
	}
	err := j.db.Update(func(tx *bolt.Tx) error {
		for _, change := range append(changes, g.changes...) {
			if err := change(tx); err != nil {
				return err
			}
		}
		return nil
	})
	if err == nil {
		j.log.startOver()
		j.behind.Store(false)
	}
	return err
}

// Close releases the folder.
func (j *Journal) Close() error { return errors.Join(j.catchUp(), j.log.close(), j.db.Close()) }
