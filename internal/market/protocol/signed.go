package protocol

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
)

// Signed is a message with its signature.
type Signed[M Message] struct {
	Message   M         `json:"message"`
	Signature Signature `json:"signature"`
}

// The headers of paid requests, and of an edge's requests to other parties.
const (
	GrantHeader   = "Edgepact-Grant"
	ReceiptHeader = "Edgepact-Receipt"
	PassHeader    = "Edgepact-Pass"
	// OffsetHeader tells a terminal where in the catalogue's bytes the item begins.
	OffsetHeader = "Edgepact-Offset"
	// AttributesHeader has dag.Leaf.Attributes in hex, for a file of one block that has a mode or a time.
	AttributesHeader = "Edgepact-Attributes"
)

const headerVersion = 1

// headerMessage is a message of fixed size, which can travel in a header.
type headerMessage interface {
	Message
	Grant | Receipt | Pass | Link
}

// EncodeHeader writes a version byte, the fields big-endian in order, and the signature, in base64url.
func EncodeHeader[M headerMessage](signed Signed[M]) string {
	packed, err := binary.Append([]byte{headerVersion}, binary.BigEndian, signed)
	if err != nil {
		panic(err) // the constraint admits only types of fixed size
	}
	return base64.RawURLEncoding.EncodeToString(packed)
}

// DecodeHeader reads what EncodeHeader wrote. It does not check the signature.
func DecodeHeader[M headerMessage](header string) (signed Signed[M], err error) {
	size := 1 + binary.Size(signed)
	if want := base64.RawURLEncoding.EncodedLen(size); len(header) != want {
		return signed, fmt.Errorf("it has %d characters, not %d", len(header), want)
	}
	packed, err := base64.RawURLEncoding.Strict().DecodeString(header)
	if err != nil || len(packed) != size {
		return signed, errors.New("it is not base64url")
	}
	if packed[0] != headerVersion {
		return signed, fmt.Errorf("it has version %d, not %d", packed[0], headerVersion)
	}
	_, err = binary.Decode(packed[1:], binary.BigEndian, &signed)
	signed.Signature = normalize(signed.Signature)
	return signed, err
}
