package envelope

import (
	"bytes"
	"io"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"
)

func TestOnlyTheBuyerOpensAndOnlyAWholeStream(t *testing.T) {
	derive := func(seed string) Key {
		key, err := Derive(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(seed))))
		require.NoError(t, err)
		return key
	}
	content := bytes.Repeat([]byte("content "), 20_000)
	var sealed bytes.Buffer
	w, err := Encrypt(&sealed, derive("buyer").Public)
	require.NoError(t, err)
	_, err = w.Write(content)
	require.NoError(t, err)
	require.NoError(t, w.Close())
	require.NotContains(t, sealed.String(), "content")

	open := func(key Key, stream []byte) ([]byte, error) {
		r, err := key.Decrypt(bytes.NewReader(stream))
		if err != nil {
			return nil, err
		}
		return io.ReadAll(r)
	}
	opened, err := open(derive("buyer"), sealed.Bytes())
	require.NoError(t, err)
	require.True(t, bytes.Equal(content, opened))
	_, err = open(derive("another"), sealed.Bytes())
	require.Error(t, err)
	_, err = open(derive("buyer"), sealed.Bytes()[:sealed.Len()-1])
	require.Error(t, err)
}
