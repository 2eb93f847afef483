/** A search's result in the forms that other tools take. */
@NullMarked
package org.cnftune.app.export;

import org.jspecify.annotations.NullMarked;
