package journal

import (
	"bytes"
	"slices"

	bolt "go.etcd.io/bbolt"
)

// CopyTo writes the journal as it is now to a file, which opens as a journal.db without a log.
func (j *Journal) CopyTo(path string) error {
	if err := j.catchUp(); err != nil {
		return err
	}
	return j.db.View(func(tx *bolt.Tx) error { return tx.CopyFile(path, 0o600) })
}

// KeepOnly removes every table but those named.
func KeepOnly(tables ...string) Change {
	return func(tx *bolt.Tx) error {
		var others [][]byte
		err := tx.ForEach(func(name []byte, _ *bolt.Bucket) error {
			if !bytes.Equal(name, metaBucket) && !slices.Contains(tables, string(name)) {
				others = append(others, bytes.Clone(name))
			}
			return nil
		})
		for _, name := range others {
			if err == nil {
				err = tx.DeleteBucket(name)
			}
		}
		return err
	}
}
