package protocol

// maxCount is the largest whole number that every reader of JSON keeps exact.
const maxCount = 1 << 53

// Traffic is what an edge says that it served for one order in one slot, public reads included.
// It feeds the provider's charts. Nothing is paid on it, so nothing proves it.
type Traffic struct {
	Requests uint64 `json:"requests"`
	Bytes    uint64 `json:"bytes"`
	// Hits and HitBytes are the part that was served without the provider.
	Hits     uint64 `json:"hits"`
	HitBytes uint64 `json:"hit_bytes"`
	// WaitMicros adds up how long the requests waited at the edge for their first byte.
	WaitMicros uint64 `json:"wait_micros"`
}

// Plus adds another edge's word, in such a way that no figure overflows and no part exceeds its whole.
func (t Traffic) Plus(u Traffic) Traffic {
	add := func(a, b uint64) uint64 { return min(a+min(b, maxCount), maxCount) }
	return Traffic{
		Requests: add(t.Requests, u.Requests), Bytes: add(t.Bytes, u.Bytes),
		Hits: add(t.Hits, min(u.Hits, u.Requests)), HitBytes: add(t.HitBytes, min(u.HitBytes, u.Bytes)),
		WaitMicros: add(t.WaitMicros, u.WaitMicros),
	}
}
