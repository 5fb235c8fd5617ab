// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @title Checks that bytes belong to a set of items. It has no state.
/// @notice An item is a SHA-256 tree over 256-byte leaves. A set is a tree over entries (item root,
/// offset, size), which lay the items end to end, so one position names one byte of one item.
/// An opening is `offset:8 size:8 index:4 leaf itemPath setPath`, packed because calldata is nearly
/// all that a proof costs.
contract Verifier {
    uint256 private constant LEAF_SIZE = 256;
    uint256 private constant HEADER_SIZE = 20;

    error BadOpening(uint256 position);

    /// @notice Reverts unless each opening shows the byte that `seed` picks for it among `size`.
    function checkPossession(bytes32 root, uint64 size, bytes32 seed, bytes[] calldata openings)
        external
        pure
    {
        for (uint256 i = 0; i < openings.length; ++i) {
            _open(root, _draw(seed, i, size), openings[i]);
        }
    }

    /// @notice The answer that a receipt for `delivered` bytes, ending in the given span, must carry.
    function answer(
        bytes32 root,
        bytes32 nonce,
        uint64 delivered,
        uint64 start,
        uint32 length,
        bytes calldata opening
    ) external pure returns (bytes32) {
        return sha256(bytes.concat(nonce, _open(root, start + _draw(nonce, delivered, length), opening)));
    }

    function _draw(bytes32 seed, uint256 n, uint256 size) private pure returns (uint256) {
        return uint256(keccak256(abi.encode(seed, n))) % size;
    }

    function _open(bytes32 root, uint256 position, bytes calldata opening)
        private
        pure
        returns (bytes calldata leaf)
    {
        require(opening.length > HEADER_SIZE, BadOpening(position));
        uint256 offset = uint64(bytes8(opening[:8]));
        uint256 size = uint64(bytes8(opening[8:16]));
        require(offset <= position && position - offset < size, BadOpening(position));

        uint256 leafIndex = (position - offset) / LEAF_SIZE;
        uint256 leafSize = size - leafIndex * LEAF_SIZE;
        uint256 leafEnd = HEADER_SIZE + (leafSize < LEAF_SIZE ? leafSize : LEAF_SIZE);
        uint256 itemEnd = leafEnd;
        for (uint256 last = (size - 1) / LEAF_SIZE; last > 0; last >>= 1) {
            itemEnd += 32;
        }
        require(opening.length >= itemEnd && (opening.length - itemEnd) % 32 == 0, BadOpening(position));

        leaf = opening[HEADER_SIZE:leafEnd];
        bytes32 node = _climb(sha256(bytes.concat(hex"00", leaf)), leafIndex, opening[leafEnd:itemEnd]);
        node = sha256(bytes.concat(hex"02", node, opening[:16]));
        node = _climb(node, uint32(bytes4(opening[16:HEADER_SIZE])), opening[itemEnd:]);
        require(node == root, BadOpening(position));
    }

    function _climb(bytes32 node, uint256 index, bytes calldata path) private pure returns (bytes32) {
        for (uint256 i = 0; i < path.length; i += 32) {
            bytes32 sibling = bytes32(path[i:]);
            (bytes32 left, bytes32 right) = index & 1 == 0 ? (node, sibling) : (sibling, node);
            node = sha256(bytes.concat(hex"01", left, right));
            index >>= 1;
        }
        return node;
    }
}
