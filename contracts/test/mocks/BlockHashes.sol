// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

address constant HISTORY_STORAGE = 0x0000F90827F1C53a10cb7A02335B175320002935;
uint256 constant HISTORY_BLOCKS = 8191;

/// @notice EIP-2935's history contract, holding only the hashes that a test gives it.
contract BlockHashes {
    mapping(uint256 number => bytes32) private _hashes;

    // solhint-disable-next-line no-complex-fallback, payable-fallback
    fallback(bytes calldata input) external returns (bytes memory) {
        uint256 number = abi.decode(input, (uint256));
        // Like the real one, it reverts with no data. The caller would read any data as a hash.
        // solhint-disable-next-line gas-custom-errors, reason-string
        require(number < block.number && block.number - number <= HISTORY_BLOCKS);
        return abi.encode(_hashes[number]);
    }

    function set(uint256 number, bytes32 hash) external {
        _hashes[number] = hash;
    }
}
