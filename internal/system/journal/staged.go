package journal

import "errors"

// Staged is a table with changes that its own reads see before they are written. It is for a
// table's only writer, and is not safe for concurrent use.
type Staged[R any] struct {
	table   Table[R]
	changed map[string]*R // nil for a deleted key
	err     error
}

// Stage begins a set of changes to a table.
func Stage[R any](table Table[R]) *Staged[R] {
	return &Staged[R]{table: table, changed: map[string]*R{}}
}

// Get returns a key's record, and whether there is one. Err tells if it could not be read.
func (s *Staged[R]) Get(key []byte) (record R, found bool) {
	if changed, isChanged := s.changed[string(key)]; isChanged {
		if changed != nil {
			record = *changed
		}
		return record, changed != nil
	}
	record, found, err := s.table.Get(key)
	s.err = errors.Join(s.err, err)
	return record, found
}

// Put sets a key's record.
func (s *Staged[R]) Put(key []byte, record R) { s.changed[string(key)] = &record }

// Delete removes a key, which must not be the beginning of another.
func (s *Staged[R]) Delete(key []byte) { s.changed[string(key)] = nil }

// Err returns why reads failed. The changes must not be written then.
func (s *Staged[R]) Err() error { return s.err }

// Changes returns what to write.
func (s *Staged[R]) Changes() (changes []Change) {
	for key, record := range s.changed {
		if record == nil {
			changes = append(changes, s.table.Delete([]byte(key)))
		} else {
			changes = append(changes, s.table.Put([]byte(key), *record))
		}
	}
	return changes
}
