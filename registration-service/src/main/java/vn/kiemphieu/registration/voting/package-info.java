/** The chair's steps that a round and a poll have in common. */
@NullMarked
package vn.kiemphieu.registration.voting;

import org.jspecify.annotations.NullMarked;
