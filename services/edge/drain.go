package edge

var drainingKey = []byte("draining")

func (e *edge) loadDraining() error {
	return e.Journal.Bytes("flags").View(drainingKey, func(value []byte) { e.draining.Store(value != nil) })
}

// setDraining lasts across restarts. A draining edge takes no new pact, finishes those it has, and resigns.
func (e *edge) setDraining(draining bool) (any, error) {
	change := e.Journal.Bytes("flags").Delete(drainingKey)
	if draining {
		change = e.Journal.Bytes("flags").Put(drainingKey, []byte{1})
	}
	e.committing.Lock()
	defer e.committing.Unlock()
	if err := e.Journal.Write(change); err != nil {
		return nil, err
	}
	e.draining.Store(draining)
	return e.status(), nil
}

func (e *edge) drained() bool { return e.draining.Load() && len(e.obligations()) == 0 }
