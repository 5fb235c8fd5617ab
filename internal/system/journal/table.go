package journal

import (
	"bytes"
	"encoding/json"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

// Bytes is a table of raw values.
type Bytes struct {
	db   *bolt.DB
	name []byte
}

// Bytes returns the raw table of that name.
func (j *Journal) Bytes(name string) Bytes { return Bytes{j.db, []byte(name)} }

// Put sets a key's value.
func (b Bytes) Put(key, value []byte) Change {
	return b.change(func(bucket *bolt.Bucket) error { return bucket.Put(key, value) })
}

// Delete removes every key that begins with prefix.
func (b Bytes) Delete(prefix []byte) Change {
	return b.change(func(bucket *bolt.Bucket) error {
		cursor := bucket.Cursor()
		for key, _ := cursor.Seek(prefix); key != nil && bytes.HasPrefix(key, prefix); key, _ = cursor.Seek(prefix) {
			if err := cursor.Delete(); err != nil {
				return err
			}
		}
		return nil
	})
}

// View calls use with a key's value, or nil. The value is not copied and is valid only in use.
func (b Bytes) View(key []byte, use func(value []byte)) error {
	return b.db.View(func(tx *bolt.Tx) error {
		var value []byte
		if bucket := tx.Bucket(b.name); bucket != nil {
			value = bucket.Get(key)
		}
		use(value)
		return nil
	})
}

// Each visits the keys that begin with prefix, in order. visit must not write to the journal,
// and must not keep its arguments.
func (b Bytes) Each(prefix []byte, visit func(key, value []byte) error) error {
	return b.db.View(func(tx *bolt.Tx) error {
		bucket := tx.Bucket(b.name)
		if bucket == nil {
			return nil
		}
		cursor := bucket.Cursor()
		for key, value := cursor.Seek(prefix); key != nil && bytes.HasPrefix(key, prefix); key, value = cursor.Next() {
			if err := visit(key, value); err != nil {
				return err
			}
		}
		return nil
	})
}

func (b Bytes) change(apply func(*bolt.Bucket) error) Change {
	return func(tx *bolt.Tx) error {
		bucket, err := tx.CreateBucketIfNotExists(b.name)
		if err != nil {
			return err
		}
		return apply(bucket)
	}
}

// Table is a table of records kept as JSON.
type Table[R any] struct {
	raw     Bytes
	journal *Journal
}

// NewTable returns the table of that name.
func NewTable[R any](j *Journal, name string) Table[R] { return Table[R]{j.Bytes(name), j} }

// Put stores the record as it is now.
func (t Table[R]) Put(key []byte, record R) Change {
	value, err := json.Marshal(record)
	if err != nil {
		return func(*bolt.Tx) error { return err }
	}
	return t.raw.Put(key, value)
}

// Log stores one record and returns once it is on disk, for a fraction of what writing a Put costs.
// The next read of this table pays for a commit.
func (t Table[R]) Log(key []byte, record R) error {
	value, err := json.Marshal(record)
	if err != nil {
		return err
	}
	t.journal.logged.LoadOrStore(string(t.raw.name), true)
	return t.journal.join(nil, put{place{string(t.raw.name), string(key)}, value})
}

// catchUp spares the tables that do not use the log, so that they can be read on a disk that is too full for a commit.
func (t Table[R]) catchUp() error {
	if _, usesLog := t.journal.logged.Load(string(t.raw.name)); usesLog {
		return t.journal.catchUp()
	}
	return nil
}

// Delete removes every key that begins with prefix.
func (t Table[R]) Delete(prefix []byte) Change { return t.raw.Delete(prefix) }

// Get returns a key's record, and whether there is one.
func (t Table[R]) Get(key []byte) (record R, found bool, err error) {
	if err := t.catchUp(); err != nil {
		return record, false, err
	}
	viewErr := t.raw.View(key, func(value []byte) {
		if found = value != nil; found {
			record, err = t.decode(value)
		}
	})
	if viewErr != nil {
		return record, false, viewErr
	}
	return record, found, err
}

// List returns the records whose keys begin with prefix, in key order.
func (t Table[R]) List(prefix []byte) (records []R, err error) {
	if err := t.catchUp(); err != nil {
		return nil, err
	}
	err = t.raw.Each(prefix, func(_, value []byte) error {
		record, err := t.decode(value)
		records = append(records, record)
		return err
	})
	return records, err
}

func (t Table[R]) decode(value []byte) (record R, err error) {
	if err := json.Unmarshal(value, &record); err != nil {
		return record, fmt.Errorf("the journal's %s table is damaged: %w", t.raw.name, err)
	}
	return record, nil
}
