// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Verifier} from "../../src/Verifier.sol";
import {Catalogue} from "../fixtures/Catalogue.sol";
import {deploy, VM} from "../Vm.sol";

contract VerifierTest {
    Verifier private verifier;
    Catalogue private catalogue;

    function setUp() external {
        verifier = Verifier(deploy("Verifier", ""));
        catalogue = _catalogue(0, 5);
    }

    function testFuzz_OpensAnyByteOfAnyCatalogue(uint256 shape, uint8 items, uint64 position) external {
        catalogue = _catalogue(shape, items % 9 + 1);
        position %= catalogue.size();
        bytes32 answer =
            verifier.answer(catalogue.root(), "nonce", 0, position, 1, catalogue.opening(position));
        VM.assertEq(answer, catalogue.answer("nonce", position));
    }

    function testFuzz_RefusesAChangedBit(uint64 position, uint256 index, uint8 bit) external {
        position %= catalogue.size();
        bytes memory opening = catalogue.opening(position);
        index %= opening.length;
        // Bytes 16 to 19 are the entry's index, whose bits above the tree's depth mean nothing.
        if (index > 15 && index < 20) (index, bit) = (19, bit % 3);
        opening[index] ^= bytes1(uint8(1 << (bit % 8)));
        _assertRefused(position, opening);
    }

    function testFuzz_RefusesAnOpeningCutShort(uint64 position, uint256 length) external {
        position %= catalogue.size();
        bytes memory opening = catalogue.opening(position);
        length %= opening.length;
        assembly ("memory-safe") {
            mstore(opening, length)
        }
        _assertRefused(position, opening);
    }

    function testFuzz_RefusesTheOpeningOfAnotherLeaf(uint64 position) external {
        position %= catalogue.size() - 256;
        _assertRefused(position, catalogue.opening(position + 256));
        _assertRefused(position + 256, catalogue.opening(position));
    }

    function test_RefusesAPositionPastTheEnd() external {
        _assertRefused(catalogue.size(), catalogue.opening(catalogue.size() - 1));
    }

    function testFuzz_PossessionChecksEverySample(bytes32 seed, uint8 spoiled) external {
        (bytes32 root, uint64 size) = (catalogue.root(), catalogue.size());
        bytes[] memory openings = catalogue.openings(seed, 4, size);
        verifier.checkPossession(root, size, seed, openings);
        openings[spoiled % 4][20] ^= 0x01;
        VM.expectPartialRevert(Verifier.BadOpening.selector);
        verifier.checkPossession(root, size, seed, openings);
    }

    /// @dev Sizes are within a byte of a multiple of half a leaf, where the mistakes would be.
    function _catalogue(uint256 shape, uint256 items) private returns (Catalogue) {
        uint64[] memory sizes = new uint64[](items);
        for (uint256 i = 0; i < items; ++i) {
            uint256 random = uint256(keccak256(abi.encode(shape, i)));
            sizes[i] = uint64((random % 20 + 1) * 128 + (random >> 128) % 3 - 1);
        }
        return Catalogue(deploy("Catalogue", abi.encode(sizes)));
    }

    function _assertRefused(uint64 position, bytes memory opening) private {
        bytes32 root = catalogue.root();
        VM.expectPartialRevert(Verifier.BadOpening.selector);
        verifier.answer(root, "nonce", 0, position, 1, opening);
    }
}
