package ledger

import (
	"maps"
	"reflect"
)

// This file is the only one that writes to a state's maps. To add a map, give State the field and
// write to it with put, edit, remove and removeIf.

// New returns the state of a market in which nothing has happened.
func New() *State { return new(State).Clone() }

// Clone returns a state that shares no map with s, and so can be changed freely.
func (s *State) Clone() *State {
	next := *s
	fields := reflect.ValueOf(&next).Elem()
	for _, field := range reflect.VisibleFields(fields.Type()) {
		if field.IsExported() && field.Type.Kind() == reflect.Map {
			old := fields.FieldByIndex(field.Index)
			fresh := reflect.MakeMapWithSize(field.Type, old.Len())
			for key, value := range old.Seq2() {
				fresh.SetMapIndex(key, value)
			}
			old.Set(fresh)
		}
	}
	return &next
}

// With returns the state that change leaves, and leaves s as it is. The two share every map that
// change did not write to, so change may use only the state's methods and its plain fields.
func (s *State) With(change func(*State)) *State {
	next := *s
	next.copied = map[any]bool{}
	change(&next)
	next.copied = nil
	return &next
}

// writable returns one of the state's maps, after copying it if it is still shared.
func writable[K comparable, V any](s *State, m *map[K]V) map[K]V {
	if s.copied != nil && !s.copied[m] {
		s.copied[m], *m = true, maps.Clone(*m)
	}
	if *m == nil {
		*m = map[K]V{}
	}
	return *m
}

func put[K comparable, V any](s *State, m *map[K]V, key K, value V) { writable(s, m)[key] = value }

// edit changes a map's value, if it has one for the key.
func edit[K comparable, V any](s *State, m *map[K]V, key K, change func(*V)) {
	if value, ok := (*m)[key]; ok {
		change(&value)
		put(s, m, key, value)
	}
}

func remove[K comparable, V any](s *State, m *map[K]V, key K) {
	if _, ok := (*m)[key]; ok {
		delete(writable(s, m), key)
	}
}

func removeIf[K comparable, V any](s *State, m *map[K]V, unwanted func(K, V) bool) {
	for key, value := range *m {
		if unwanted(key, value) {
			remove(s, m, key)
		}
	}
}
