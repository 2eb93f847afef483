/** What a tuning run leaves for the user. */
@NullMarked
package org.cnftune.app.tuning.results;

import org.jspecify.annotations.NullMarked;
